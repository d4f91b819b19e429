<?xml version="1.0" encoding="UTF-8"?>
<Checksums Format="1">
  <File Path="/srv/fixture/app/app.conf" Sha256="b640e840b19d378660b32fb51ae18d67dccb4a8596a29e7bd72c1b2ae5928f41"/>
</Checksums>
