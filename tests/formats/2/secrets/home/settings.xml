<Settings Format="1">
  <OAuth>
    <Key Name="Company" AuthUrl="http://127.0.0.1:1/auth" RequestTokenUrl="http://127.0.0.1:1/token" UserDataUrl="http://127.0.0.1:1/me" UserIdAttr="sub"
         Crs="x4ZQ5n04PrsoOe+tBA7xW2ECcDoUHOTa5EHxcbkue4iNkr9iWO6WitK8" Crsa="pputil/1/key-file"/>
  </OAuth>
</Settings>
