<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kingpost.workbench.editors">
    <editor type="org.kingpost.actions.model.Element" class="org.kingpost.positions.ui.Branches"/>
    <editor type="org.kingpost.building.model.Position" class="org.kingpost.positions.ui.PositionEditor"/>
    <editor type="org.kingpost.building.model.Storey" icon="icons/storey.svg"/>
    <editor type="org.kingpost.actions.model.Well" icon="icons/well.svg"/>
    <editor type="org.kingpost.positions.model.Rafters" icon="icons/rafters.svg"/>
    <editor type="org.kingpost.positions.model.HipRafters" icon="icons/rafters.svg"/>
    <editor type="org.kingpost.positions.model.Dormer" icon="icons/rafters.svg"/>
    <editor type="org.kingpost.positions.model.RoofWindow" icon="icons/opening.svg"/>
    <editor type="org.kingpost.positions.model.Posts" icon="icons/posts.svg"/>
    <editor type="org.kingpost.positions.model.TimberPost" icon="icons/posts.svg"/>
    <editor type="org.kingpost.positions.model.OtherSection" icon="icons/steel.svg"/>
    <editor type="org.kingpost.positions.model.Joists" icon="icons/joists.svg"/>
    <editor type="org.kingpost.positions.model.Wall" icon="icons/wall.svg"/>
    <editor type="org.kingpost.positions.model.Opening" icon="icons/opening.svg"/>
  </extension>
  <extension point="org.kingpost.workbench.elements">
    <element type="org.kingpost.building.model.Storey" group="shapes" id="storey1" id.de="geschoss1" values="height=2.8" class="org.kingpost.positions.ui.StoreyStarter"/>
    <element type="org.kingpost.positions.model.Rafters" group="roof" id="R1" values="b=80; h=200; grade=C24; spacing=0.8"
        class="org.kingpost.positions.ui.RaftersStarter"/>
    <element type="org.kingpost.positions.model.HipRafters" group="roof" id="H1" values="b=140; h=240; grade=C24; birdsmouth=60"
        class="org.kingpost.positions.ui.HipsStarter"/>
    <element type="org.kingpost.positions.model.RoofWindow" id="window" id.de="fenster" values="x=1; y=2; width=1; length=0.9"/>
    <element type="org.kingpost.positions.model.Dormer" group="roof" id="D1" values="b=60; h=140; grade=C24; spacing=0.8" title="dormer.shed"
        class="org.kingpost.positions.ui.DormerStarter$Shed"/>
    <element type="org.kingpost.positions.model.Dormer" group="roof" id="D1" values="b=60; h=140; grade=C24; spacing=0.8" title="dormer.gabled"
        class="org.kingpost.positions.ui.DormerStarter$Gabled"/>
    <element type="org.kingpost.positions.model.Purlins" group="roof" id="P1" values="b=140; h=220; grade=C24"
        class="org.kingpost.positions.ui.PurlinsStarter"/>
    <element type="org.kingpost.positions.model.Posts" group="roof" id="C1" values="b=140; h=140; grade=C24"
        class="org.kingpost.positions.ui.PostsStarter"/>
    <element type="org.kingpost.positions.model.Joists" group="storey" id="J1" class="org.kingpost.positions.ui.PlacedStarter"
        values="b=100; h=240; grade=C24; spacing=0.625; crossStiffness=3; board=OSB/3 18-25; boardThickness=22; fastener=nail 2.8x65; nailSpacing=75"/>
    <element type="org.kingpost.positions.model.Wall" group="storey" id="W1" class="org.kingpost.positions.ui.PlacedStarter"
        values="b=60; h=160; grade=C24; weight=0.5; x1=0; y1=0; x2=4; y2=0; board=OSB/3 10-18; boardThickness=15;
          fastener=staple 1.53x50; nailSpacing=100; sheetLength=3"/>
    <element type="org.kingpost.positions.model.TimberBeam" group="storey" id="B1" values="b=140; h=280; grade=GL24h; x1=0; y1=0; x2=4; y2=0"
        class="org.kingpost.positions.ui.PlacedStarter"/>
    <element type="org.kingpost.positions.model.TimberPost" group="storey" id="C1" values="b=140; h=140; grade=C24; x=0; y=0"
        class="org.kingpost.positions.ui.PlacedStarter"/>
    <element type="org.kingpost.positions.model.OtherBeam" group="storey" id="B1" class="org.kingpost.positions.ui.PlacedStarter"
        values="section=HEB 160; b=160; h=160; modulus=210000; area=54.3; inertia=2492; weight=0.426; x1=0; y1=0; x2=4; y2=0"/>
    <element type="org.kingpost.positions.model.OtherPost" group="storey" id="C1" class="org.kingpost.positions.ui.PlacedStarter"
        values="section=HEB 160; b=160; h=160; modulus=210000; area=54.3; inertia=2492; weight=0.426; x=0; y=0"/>
    <element type="org.kingpost.positions.model.Opening" id="opening1" id.de="öffnung1" values="at=1.25; width=1.25"/>
    <element type="org.kingpost.actions.model.Well" id="well" id.de="aussparung" values="x=1; y=1; width=1; length=2.5" parent="org.kingpost.actions.model.Floor"/>
  </extension>
  <extension point="org.kingpost.workbench.commands">
    <command id="new-building" menu="new" order="10" key="M1+Shift+N" class="org.kingpost.positions.ui.wizard.NewBuilding"/>
  </extension>
  <extension point="org.kingpost.workbench.views">
    <view id="plan" place="centre" order="24" class="org.kingpost.positions.ui.plan.PlanView"/>
  </extension>
</plugin>
