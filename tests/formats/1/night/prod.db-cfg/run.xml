<?xml version="1.0" encoding="UTF-8"?>
<Run Format="1" Run="2" RollsBack="true">
  <Deed Kind="release" Path="/srv/fixture/app/releases/20261224T230150Z_1"/>
  <Deed Kind="replaced" Path="/srv/fixture/app/app.conf"/>
</Run>
