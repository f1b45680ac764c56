<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kingpost.workbench.editors">
    <editor type="org.kingpost.actions.snow.model.Snow" class="org.kingpost.actions.snow.ui.SnowEditor" icon="icons/snow.svg"/>
    <editor type="org.kingpost.actions.snow.model.SnowGuards" icon="icons/guards.svg"/>
    <editor type="org.kingpost.actions.snow.model.SnowStep" class="org.kingpost.actions.snow.ui.StepEditor" icon="icons/drift.svg"/>
    <editor type="org.kingpost.actions.snow.model.SnowParapet" class="org.kingpost.actions.snow.ui.ParapetEditor" icon="icons/drift.svg"/>
    <editor type="org.kingpost.actions.snow.model.RoofFixture" class="org.kingpost.actions.snow.ui.FixtureEditor" icon="icons/drift.svg"/>
    <editor type="org.kingpost.actions.snow.model.FloorSnow" icon="icons/snow.svg"/>
    <editor type="org.kingpost.actions.snow.model.SnowValley" class="org.kingpost.actions.snow.ui.ValleyEditor" icon="icons/drift.svg"/>
  </extension>
  <extension point="org.kingpost.workbench.elements">
    <element type="org.kingpost.actions.snow.model.Snow" id="snow" values="zone=2" once="true" start="true"/>
    <element type="org.kingpost.actions.snow.model.SnowGuards" id="guards" id.de="schneefang" parent="org.kingpost.actions.model.Body"/>
    <element type="org.kingpost.actions.snow.model.SnowStep" id="step" id.de="sprung" values="side=left; height=3; upperWidth=10"
        parent="org.kingpost.actions.model.Body" class="org.kingpost.actions.snow.ui.StepEditor"/>
    <element type="org.kingpost.actions.snow.model.SnowParapet" id="parapet" id.de="attika" values="height=0.8"
        parent="org.kingpost.actions.model.Body"/>
    <element type="org.kingpost.actions.snow.model.SnowObstruction" id="obstruction" id.de="dachaufbau" values="height=1.5"
        parent="org.kingpost.actions.model.Body" class="org.kingpost.actions.snow.ui.FixtureEditor"/>
    <element type="org.kingpost.actions.snow.model.SolarPanels" id="panels" id.de="solar" values="height=0.5"
        parent="org.kingpost.actions.model.Body" class="org.kingpost.actions.snow.ui.FixtureEditor"/>
    <element type="org.kingpost.actions.snow.model.SnowValley" id="valley" id.de="kehle" values="coefficient=1.6" once="true"
        parent="org.kingpost.actions.model.Body"/>
    <element type="org.kingpost.actions.snow.model.FloorSnow" id="open" id.de="schneelast" once="true" parent="org.kingpost.actions.model.Floor"/>
    <element type="org.kingpost.actions.snow.model.SnowStep" id="step" id.de="sprung" values="side=left; height=3; upperWidth=10"
        parent="org.kingpost.actions.model.Floor" class="org.kingpost.actions.snow.ui.StepEditor"/>
    <element type="org.kingpost.actions.snow.model.SnowParapet" id="parapet" id.de="attika" values="height=0.8"
        parent="org.kingpost.actions.model.Floor"/>
  </extension>
</plugin>
