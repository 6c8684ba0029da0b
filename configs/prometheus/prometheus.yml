# Scrapes a coordinator that was started with --http 127.0.0.1:7412.
#
#     prometheus --config.file configs/prometheus/prometheus.yml --web.listen-address 127.0.0.1:9090
global:
  scrape_interval: 5s
  evaluation_interval: 5s
rule_files: [alerts.yml]
scrape_configs:
- job_name: armistice
  static_configs: [{targets: ["127.0.0.1:7412"]}]
  # Off loopback, with the files of `armistice credentials`:
  # scheme: https
  # tls_config: {ca_file: authority.crt, cert_file: operator.pem, key_file: operator.pem}
