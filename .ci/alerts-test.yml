# For `promtool test rules`: each alert is silent while all is well, and fires once it is not.
rule_files: [../configs/prometheus/alerts.yml]
evaluation_interval: 30s
tests:
- interval: 1m
  input_series:
  - {series: 'up{job="armistice"}', values: 1x10 0x10}
  - {series: 'armistice_ready{instance="a"}', values: 1x21}
  - {series: 'armistice_ready{instance="b"}', values: 1x10 0x10}
  - {series: 'armistice_robot_activity{instance="a",robot="r1",activity="offline"}', values: 0x10 1x10}
  - {series: 'armistice_robot_activity{instance="b",robot="r1",activity="offline"}', values: 0x10 1x10}
  - {series: 'armistice_robot_activity{robot="r2",activity="stopped"}', values: 0x10 1x10}
  - {series: 'armistice_robot_activity{robot="r3",activity="blocked"}', values: 0x10 1x10}
  - {series: armistice_jobs_queued, values: 3x21}
  - {series: armistice_jobs_done_total, values: 0+5x10 50x10}
  - {series: 'armistice_proposals_total{robot="r4"}', values: 0+600x21}
  - {series: 'armistice_proposals_late_total{robot="r4"}', values: 0+6x10 120+60x10}
  - {series: 'armistice_gate_seconds_bucket{le="0.025"}', values: 0+600x10 6500+500x10}
  - {series: 'armistice_gate_seconds_bucket{le="0.05"}', values: 0+600x21}
  - {series: 'armistice_gate_seconds_bucket{le="+Inf"}', values: 0+600x21}
  promql_expr_test:
  - {expr: ALERTS, eval_time: 10m, exp_samples: []}
  - expr: count by (alertname) (ALERTS{alertstate="firing"})
    eval_time: 20m
    exp_samples:
    - {labels: '{alertname="ArmisticeCoordinatorDown"}', value: 1}
    - {labels: '{alertname="ArmisticeCellNotReady"}', value: 1}
    - {labels: '{alertname="ArmisticeRobotOffline"}', value: 1}
    - {labels: '{alertname="ArmisticeRobotStopped"}', value: 1}
    - {labels: '{alertname="ArmisticeRobotBlocked"}', value: 1}
    - {labels: '{alertname="ArmisticeJobsStalled"}', value: 1}
    - {labels: '{alertname="ArmisticeProposalsLate"}', value: 1}
    - {labels: '{alertname="ArmisticeGateSlow"}', value: 1}
