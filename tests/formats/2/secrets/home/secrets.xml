<?xml version="1.0" encoding="UTF-8"?>
<Secrets Format="2" Id="b57bfd8e0e433c406d17721dc8cdcccf">
  <Secret Kind="key" Repository="" Name="RELEASE" Protection="key file">/0sy3kzISQjw+V/iLrrIgLgKKWP13+xz6bs9waaHcDk56I8NIsiZkDHgDlvIkntKgAPe9jFQLEEPdaxWNQTSw1e+gxdLe2Y4QZkF+IcmTJXrmkoD+6x6xLP9cSpnxySzoylglI0S8K60GVC+4aw268cT1PHvtI5AReAqHEnXTcaN8vDDGX2pUFZpMKUFIsKuHn+lOyvxBmmWEULhP/uJRdcoW/gvJg==</Secret>
  <Secret Kind="audit password" Repository="all" Name="auditor" Protection="key file">hwHuX8iN3tnQyfZorT7+ofmBxxsB/HvxrP8b38eIP6x9Dp4=</Secret>
  <Certificate Name="RELEASE">MIIBOjCB4KADAgECAhQIzXT7MxbE1YEzhu0tVHSMlSBJoTAKBggqhkjOPQQDAjASMRAwDgYDVQQDDAdGaXh0dXJlMCAXDTI2MTIyNDIyMDE1MVoYDzIxMjYxMTMwMjMwMTUxWjASMRAwDgYDVQQDDAdGaXh0dXJlMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEAaBTFhPli+FllKXoF8XiB2wLDGanBjw5eiIZQnxCOWiT8PwHM9g9edyikeRylaAXsVr59pE3hA6MkJmyhYKN3qMSMBAwDgYDVR0PAQH/BAQDAgeAMAoGCCqGSM49BAMCA0kAMEYCIQDIWLpnDjEx0bmZ572CxMdXKqiPyYbfxEZcL7r2R/b4KgIhAIdp0omRIwC2+o1Y7C+a3ci308KmbefixHJ6rUzY2oLA</Certificate>
</Secrets>
