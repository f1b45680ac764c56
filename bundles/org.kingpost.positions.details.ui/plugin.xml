<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.kingpost.workbench.editors">
    <editor type="org.kingpost.positions.details.model.Fire" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/fire.svg"/>
    <editor type="org.kingpost.positions.details.model.Notch" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/notch.svg"/>
    <editor type="org.kingpost.positions.details.model.Hole" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/hole.svg"/>
    <editor type="org.kingpost.positions.details.model.Weakening" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/hole.svg"/>
    <editor type="org.kingpost.positions.details.model.BeamForm" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/shape.svg"/>
    <editor type="org.kingpost.positions.details.model.Lengths" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/switches.svg"/>
    <editor type="org.kingpost.positions.details.model.Reliefs" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/switches.svg"/>
    <editor type="org.kingpost.positions.details.model.JointedBeam" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/parts.svg"/>
    <editor type="org.kingpost.positions.details.model.JointedColumn" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/parts.svg"/>
    <editor type="org.kingpost.positions.details.model.ThinWeb" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/parts.svg"/>
    <editor type="org.kingpost.positions.details.model.StressedSkin" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/parts.svg"/>
    <editor type="org.kingpost.positions.details.model.LayeredBeam" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/parts.svg"/>
    <editor type="org.kingpost.positions.details.model.Separation" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/fire.svg"/>
    <editor type="org.kingpost.positions.details.model.Shrinkage" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/switches.svg"/>
    <editor type="org.kingpost.positions.details.model.HeldRibs" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/switches.svg"/>
    <editor type="org.kingpost.positions.details.model.Tipping" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/switches.svg"/>
    <editor type="org.kingpost.positions.details.model.LateralSupports" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/switches.svg"/>
    <editor type="org.kingpost.positions.details.model.Forks" class="org.kingpost.positions.details.ui.DetailEditor" icon="icons/switches.svg"/>
  </extension>
  <extension point="org.kingpost.workbench.elements">
    <element type="org.kingpost.positions.details.model.Fire" id="fire" id.de="brand" values="minutes=30"/>
    <element type="org.kingpost.positions.details.model.Notch" id="notch" id.de="ausklinkung" values="x=80"
        class="org.kingpost.positions.details.ui.DetailStarter"/>
    <element type="org.kingpost.positions.details.model.Hole" id="hole" id.de="durchbruch" values="h_d=40"
        class="org.kingpost.positions.details.ui.DetailStarter"/>
    <element type="org.kingpost.positions.details.model.Weakening" id="net" id.de="netto"
        class="org.kingpost.positions.details.ui.DetailStarter"/>
    <element type="org.kingpost.positions.details.model.BeamForm" id="shape" id.de="form" values="form=single-tapered"
        class="org.kingpost.positions.details.ui.DetailStarter"/>
    <element type="org.kingpost.positions.details.model.Lengths" id="lengths" id.de="längen"/>
    <element type="org.kingpost.positions.details.model.Reliefs" id="reliefs" id.de="erleichterungen"/>
    <element type="org.kingpost.positions.details.model.JointedBeam" id="flanges" id.de="gurte" values="b_1=200;h_1=60;s_1=60;K_ser_1=900;F_Rk_1=1.2"/>
    <element type="org.kingpost.positions.details.model.JointedColumn" id="parts" id.de="teile" values="b_1=200;h_1=60;s_1=60;K_ser_1=900;F_Rk_1=1.2"/>
    <element type="org.kingpost.positions.details.model.ThinWeb" id="web" id.de="steg" values="board=OSB/3 10-18;E=3800;h_f=45;b_w=12"/>
    <element type="org.kingpost.positions.details.model.StressedSkin" id="skin" id.de="beplankung" values="board=OSB/3 18-25;E=3800;spacing=0.625;t_1=22"/>
    <element type="org.kingpost.positions.details.model.LayeredBeam" id="layers" id.de="lagen" values="k_ser=0.1;f_j_k=0.15"
        class="org.kingpost.positions.details.ui.DetailStarter"/>
    <element type="org.kingpost.positions.details.model.Separation" id="EI" values="minutes=30;layers=gypsum+cavity+gypsum;thicknesses=12.5 100 12.5;k_pos=0.8 1 0.7;k_j=1 1 1"/>
    <element type="org.kingpost.positions.details.model.Shrinkage" id="moisture" id.de="feuchte" values="u_1=18;u_2=10"/>
    <element type="org.kingpost.positions.details.model.HeldRibs" id="held" id.de="gehalten" values="t=15"/>
    <element type="org.kingpost.positions.details.model.Tipping" id="tipping" id.de="kippen"/>
    <element type="org.kingpost.positions.details.model.LateralSupports" id="stays" id.de="abstützung" values="a=1;C=1000;F_Rd=1"/>
    <element type="org.kingpost.positions.details.model.Forks" id="forks" id.de="gabeln" values="M_Rd=1"/>
  </extension>
</plugin>
