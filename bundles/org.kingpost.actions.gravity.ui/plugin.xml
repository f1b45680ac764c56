<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kingpost.workbench.editors">
    <editor type="org.kingpost.actions.gravity.model.BuildUp" class="org.kingpost.actions.gravity.ui.BuildUpEditor" icon="icons/build-up.svg"/>
    <editor type="org.kingpost.actions.gravity.model.Layer" class="org.kingpost.actions.gravity.ui.LayerEditor" icon="icons/layer.svg"/>
    <editor type="org.kingpost.actions.gravity.model.ImposedLoad" class="org.kingpost.actions.gravity.ui.ImposedLoadEditor" icon="icons/imposed.svg"/>
    <editor type="org.kingpost.actions.gravity.model.Barrier" class="org.kingpost.actions.gravity.ui.BarrierEditor" icon="icons/barrier.svg"/>
  </extension>
  <extension point="org.kingpost.workbench.elements">
    <element type="org.kingpost.actions.gravity.model.BuildUp" id="build-up" start="true" usual="org.kingpost.actions.model.Floor org.kingpost.actions.model.Body"
        class="org.kingpost.actions.gravity.ui.BuildUpStarter"/>
    <element type="org.kingpost.actions.gravity.model.Layer" id="layer" id.de="schicht" values="weight=0.1"/>
    <element type="org.kingpost.actions.gravity.model.ImposedLoad" id="use" id.de="nutzung" values="category=a3" once="true" usual="org.kingpost.actions.model.Floor"
        class="org.kingpost.actions.gravity.ui.ImposedLoadStarter"/>
    <element type="org.kingpost.actions.gravity.model.Barrier" id="barrier" id.de="umwehrung" values="edge=front; height=1"/>
  </extension>
  <extension point="org.kingpost.workbench.views">
    <view id="weights" place="centre" order="85" class="org.kingpost.actions.gravity.ui.WeightsView"/>
  </extension>
</plugin>
