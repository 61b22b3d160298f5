<opsa-mef>
  <define-fault-tree name="cooling">
    <define-gate name="top"><or><basic-event name="pump"/><basic-event name="power"/></or></define-gate>
    <define-basic-event name="pump"><float value="0.1"/></define-basic-event>
    <define-basic-event name="power"><float value="0.01"/></define-basic-event>
  </define-fault-tree>
</opsa-mef>
