<?xml version="1.0" encoding="UTF-8"?>
<SignedFolder Format="1" Script="cfgconfig.xml" Created="2026-12-24T23:01:51Z">
  <Signer Id="RELEASE" Subject="CN=Fixture" Algorithm="ECDSA P-256">BAGgUxYT5YvhZZSl6BfF4gdsCwxmpwY8OXoiGUJ8Qjlok/D8BzPYPXncopHkcpWgF7Fa+faRN4QOjJCZsoWCjd4=</Signer>
  <File Path="cfgconfig.xml" Sha256="b3cc88fdafeb963435154ac20c7efed693d23f9d2e259af051491f466419ce08" Executable="false"/>
</SignedFolder>
<!-- signature: MEQCICFhzA33omz9C5dY3Tt1PmG+wf8dXbOnU6rSCUwGhEclAiByoh1RBwHUo+un4H68gxL5L0HMmd713iPZO4K+LaB3PQ== -->
