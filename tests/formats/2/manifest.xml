<Update Format="2">
  <Dictionary Path="D" File="d.csv"><Rename From="A" To="A2"/></Dictionary>
  <Series Path="S" File="s.csv" Mnemo="X" Date="y" Value="v"/>
</Update>
