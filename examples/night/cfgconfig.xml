<?xml version="1.0" encoding="UTF-8"?>
<!-- The folder's .pefx files are applied between Before and After. -->
<Start Timeout="600">
  <Log File="#INSTALLDIR#\night.log" Attrs="Append|FlushEachLine"/>
  <Msi RemoveMode="none" CheckControlSums="True"/>
  <Before>
    <Var Name="REQUIRED_UNIT" Val="KG"/>
  </Before>
  <After>
    <File Path="smoke.sh" Args="%REQUIRED_UNIT%">
      <Return>
        <Code Value="-1" Message="The units are not usable" Break="Y"/>
      </Return>
    </File>
  </After>
</Start>
