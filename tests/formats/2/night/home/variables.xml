<?xml version="1.0" encoding="UTF-8"?>
<Variables Format="1">
  <Var Name="KEPT" Val="remembered"/>
</Variables>
