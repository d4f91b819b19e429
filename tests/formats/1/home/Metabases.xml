<?xml version="1.0" encoding="UTF-8"?>
<PP Format="1">
  <Metabases>
    <PROD Name="PROD" Authentication="1" Driver="SQLITE" Package="STANDARDSECURITYPACKAGE">
      <LogonData FileName="../prod.db"/>
    </PROD>
  </Metabases>
</PP>
