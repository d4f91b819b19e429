<Start><Var Name="A" Val="b"/></Start>
