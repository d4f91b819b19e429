<?xml version="1.0" encoding="UTF-8"?>
<Update>
  <Dictionary Path="NSI/Units" File="units.csv" Key="code" Parent="parent">
    <Constraint Id="Positive">factor > 0</Constraint>
  </Dictionary>
</Update>
