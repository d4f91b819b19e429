<?xml version="1.0" encoding="UTF-8"?>
<Run Format="2" Run="2" RollsBack="true" Stage="/srv/fixture/tmp/pputil-59kcXY">
  <Deed Kind="release" Path="/srv/fixture/app/releases/20261224T230150Z_1"/>
  <Deed Kind="replaced" Path="/srv/fixture/app/app.conf" Sha256="480c2336b410f1ad5f8bf1b28944490255804b65350c527787e74ebdd511e3a4" Mode="420" User="0" Group="0"/>
  <Event Topic="update">2.pefx: 0 inserted, 1 updated, 0 deleted, 0 kept, 0 conflicts</Event>
  <Event Topic="step">copy app.conf</Event>
  <Event Topic="step">run die.sh: did not end</Event>
</Run>
