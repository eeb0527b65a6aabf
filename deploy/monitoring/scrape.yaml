# For a Prometheus in the Kubernetes cluster: scrapes each pod, under the job name that the alerts expect.
rule_files: [alerts.yaml]
scrape_configs:
  - job_name: sectioning
    metrics_path: /q/metrics
    scrape_interval: 30s
    kubernetes_sd_configs:
      - role: pod
        namespaces:
          names: [sectioning]
        selectors:
          - { role: pod, label: app.kubernetes.io/name=sectioning }
