groups:
- name: armistice
  rules:
  - alert: ArmisticeCoordinatorDown
    expr: up{job="armistice"} == 0
    for: 15s
    labels: {severity: critical}
    annotations: {summary: "The coordinator at {{ $labels.instance }} does not answer."}
  - alert: ArmisticeCellNotReady
    expr: armistice_ready == 0
    for: 2m
    labels: {severity: critical}
    annotations: {summary: "The cell has not started: an agent or the plant is missing."}
  - alert: ArmisticeRobotOffline
    expr: armistice_robot_activity{activity="offline"} == 1 and on (instance) armistice_ready == 1
    for: 10s
    labels: {severity: critical}
    annotations: {summary: "{{ $labels.robot }} has lost its agent or its driver."}
  - alert: ArmisticeRobotStopped
    expr: armistice_robot_activity{activity="stopped"} == 1
    for: 10s
    labels: {severity: critical}
    annotations: {summary: "{{ $labels.robot }} has left its plan and cannot go on."}
  - alert: ArmisticeRobotBlocked
    expr: armistice_robot_activity{activity="blocked"} == 1
    for: 30s
    labels: {severity: warning}
    annotations: {summary: "{{ $labels.robot }} is blocked. /api/state tells by what."}
  - alert: ArmisticeJobsStalled
    expr: min_over_time(armistice_jobs_queued[5m]) > 0 and increase(armistice_jobs_done_total[5m]) == 0
    for: 1m
    labels: {severity: warning}
    annotations: {summary: "Jobs wait, and none is being done. /api/jobs tells why."}
  - alert: ArmisticeProposalsLate
    expr: rate(armistice_proposals_late_total[2m]) / rate(armistice_proposals_total[2m]) > 0.05
    for: 2m
    labels: {severity: warning}
    annotations: {summary: "Over 5% of the plans of {{ $labels.robot }} are late. Check its host and the network."}
  - alert: ArmisticeGateSlow
    expr: histogram_quantile(0.99, rate(armistice_gate_seconds_bucket[5m])) > 0.025
    for: 2m
    labels: {severity: warning}
    annotations: {summary: "The gate takes over 25 ms in one round of a hundred."}
