<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kingpost.workbench.views">
    <view id="space" place="corner" order="29" class="org.kingpost.calculation.ui.internal.space.SpaceView"/>
  <view id="foundation" place="bottom" order="62" class="org.kingpost.calculation.ui.internal.FoundationView"/>
    <view id="bracing" place="bottom" order="64" class="org.kingpost.calculation.ui.internal.BracingView"/>
    <view id="timber" place="bottom" order="66" class="org.kingpost.calculation.ui.internal.TimberView"/>
  </extension>
  <extension point="org.kingpost.workbench.commands">
    <command id="size" menu="design" order="10" key="F5" icon="icons/size.svg" class="org.kingpost.calculation.ui.internal.SizeIt"/>
    <command id="size-all" menu="design" order="20" key="Shift+F5" class="org.kingpost.calculation.ui.internal.SizeAll"/>
  </extension>
  <extension point="org.kingpost.workbench.editors">
    <editor type="org.kingpost.building.model.Stock" class="org.kingpost.calculation.ui.internal.StockEditor" icon="icons/stock.svg"/>
  </extension>
  <extension point="org.kingpost.workbench.elements">
    <element type="org.kingpost.building.model.Stock" id="stock" id.de="lager" values="grade=C24" class="org.kingpost.calculation.ui.internal.StockEditor"/>
  </extension>
</plugin>
