<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kingpost.workbench.editors">
    <editor type="org.kingpost.building.model.Project" class="org.kingpost.actions.ui.SiteEditor"/>
    <editor type="org.kingpost.actions.model.Site" class="org.kingpost.actions.ui.SiteEditor" icon="icons/site.svg"/>
    <editor type="org.kingpost.actions.model.Basis" class="org.kingpost.actions.ui.BasisEditor" icon="icons/basis.svg"/>
    <editor type="org.kingpost.actions.model.Body" class="org.kingpost.actions.ui.BodyEditor" icon="icons/body.svg"/>
    <editor type="org.kingpost.actions.model.Floor" class="org.kingpost.actions.ui.FloorEditor" icon="icons/floor.svg"/>
    <editor type="org.kingpost.actions.model.OwnAction" class="org.kingpost.actions.ui.OwnActionEditor" icon="icons/load.svg"/>
    <editor type="org.kingpost.actions.model.OwnLoadCase" class="org.kingpost.actions.ui.OwnActionEditor" icon="icons/load.svg"/>
    <editor type="org.kingpost.actions.model.OwnCombination" class="org.kingpost.actions.ui.OwnActionEditor" icon="icons/basis.svg"/>
    <editor type="org.kingpost.actions.model.OwnLoad" class="org.kingpost.actions.ui.OwnLoadEditor" icon="icons/load.svg"/>
    <editor type="org.kingpost.building.model.Supports" class="org.kingpost.actions.ui.SupportsEditor" icon="icons/supports.svg"/>
  </extension>
  <extension point="org.kingpost.workbench.elements">
    <element type="org.kingpost.actions.model.Basis" id="basis" start="true"/>
    <element type="org.kingpost.actions.model.Site" id="site" values="altitude=200" start="true"/>
    <element type="org.kingpost.actions.model.Body" group="shapes" id="house" start="true"
        values="form=duopitch; width=9; length=12; eaves=5.6; pitch=35; eavesOverhang=0.5; carried=none"/>
    <element type="org.kingpost.actions.model.Floor" group="shapes" id="floor" id.de="decke" values="width=4; length=6; level=2.8; carried=none"/>
    <element type="org.kingpost.building.model.Supports" id="A1"/>
    <element type="org.kingpost.actions.model.OwnAction" id="E1" values="category=permanent"
        class="org.kingpost.actions.ui.OwnActionStarter"/>
    <element type="org.kingpost.actions.model.OwnLoadCase" id="L1"/>
    <element type="org.kingpost.actions.model.OwnPointLoad" id="F1" values="force=1; at=1"/>
    <element type="org.kingpost.actions.model.OwnLineLoad" id="F1" values="value=0.5"/>
    <element type="org.kingpost.actions.model.OwnAreaLoad" id="F1" values="value=0.25"/>
    <element type="org.kingpost.actions.model.OwnCombination" id="K1" values="formula=1.35 G"/>
  </extension>
  <extension point="org.kingpost.workbench.views">
    <view id="loads" place="bottom" order="50" class="org.kingpost.actions.ui.LoadsView"/>
    <view id="combinations" place="bottom" order="60" class="org.kingpost.actions.ui.CombinationsView"/>
  </extension>
</plugin>
