<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kingpost.workbench.editors">
    <editor type="org.kingpost.actions.wind.model.Wind" class="org.kingpost.actions.wind.ui.WindEditor" icon="icons/wind.svg"/>
    <editor type="org.kingpost.actions.wind.model.WindInfluence" class="org.kingpost.actions.wind.ui.InfluenceEditor" icon="icons/hill.svg"/>
    <editor type="org.kingpost.actions.wind.model.WindCondition" class="org.kingpost.actions.wind.ui.ConditionEditor" icon="icons/wind.svg"/>
    <editor type="org.kingpost.actions.wind.model.FreeStandingWall" class="org.kingpost.actions.wind.ui.UprightEditor" icon="icons/wall.svg"/>
    <editor type="org.kingpost.actions.wind.model.Signboard" class="org.kingpost.actions.wind.ui.UprightEditor" icon="icons/signboard.svg"/>
  </extension>
  <extension point="org.kingpost.workbench.elements">
    <element type="org.kingpost.actions.wind.model.Wind" id="wind" values="zone=2" once="true" start="true"/>
    <element type="org.kingpost.actions.wind.model.Hill" id="hill" id.de="kuppe" values="height=30; upwindLength=200; downwindLength=200"/>
    <element type="org.kingpost.actions.wind.model.TallNeighbour" id="neighbour" id.de="nachbar" values="height=50; breadth=20; distance=30"/>
    <element type="org.kingpost.actions.wind.model.DenseTown" id="town" id.de="bebauung" values="distance=30" once="true"/>
    <element type="org.kingpost.actions.wind.model.RoughnessChange" id="upwind" id.de="rauigkeit" values="terrain=I; distance=1"/>
    <element type="org.kingpost.actions.wind.model.TemporaryState" id="temporary" id.de="bauzustand" values="period=two-years" once="true"/>
    <element type="org.kingpost.actions.wind.model.WindOpening" id="opening" id.de="tor" values="face=front; width=2; height=2"
        parent="org.kingpost.actions.model.Body"/>
    <element type="org.kingpost.actions.wind.model.Leakage" id="leakage" id.de="undichtigkeit" once="true"
        parent="org.kingpost.actions.model.Body"/>
    <element type="org.kingpost.actions.wind.model.FlatRoofEdge" id="edge" id.de="dachrand" values="height=0.5" once="true"
        parent="org.kingpost.actions.model.Body"/>
    <element type="org.kingpost.actions.wind.model.Cladding" id="cladding" id.de="schalen" values="gap=40; porosity=1"
        parent="org.kingpost.actions.model.Body"/>
    <element type="org.kingpost.actions.wind.model.WindResponse" id="response" id.de="schwingung" once="true"
        parent="org.kingpost.actions.model.Body"/>
    <element type="org.kingpost.actions.wind.model.WindFriction" id="friction" id.de="reibung" once="true"/>
    <element type="org.kingpost.actions.wind.model.CanopyBlockage" id="blockage" id.de="versperrung" values="ratio=1" once="true"
        parent="org.kingpost.actions.model.Body"/>
    <element type="org.kingpost.actions.wind.model.AttachedCanopy" id="attached" id.de="anbau" once="true"
        parent="org.kingpost.actions.model.Body"/>
    <element type="org.kingpost.actions.wind.model.WindByHand" id="by-hand" id.de="von-hand" once="true"
        class="org.kingpost.actions.wind.ui.ByHandStarter"/>
    <element type="org.kingpost.actions.model.Body" group="shapes" id="canopy" id.de="vordach" title="add.canopy" class="org.kingpost.actions.wind.ui.CanopyStarter"
        values="form=monopitch; width=3; length=4; eaves=2.3; pitch=5; open=true; carried=none"/>
    <element type="org.kingpost.actions.wind.model.FreeStandingWall" group="shapes" id="fence" id.de="zaun" values="y=-5; length=10; height=1.8; carried=none"/>
    <element type="org.kingpost.actions.wind.model.Signboard" group="shapes" id="sign" id.de="tafel" values="y=-8; width=3; height=2; clearance=2; carried=none"/>
  </extension>
</plugin>
