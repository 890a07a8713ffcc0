name: geojudge
on: [push, pull_request, workflow_dispatch]
permissions:
  contents: read
jobs:
  judge:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - name: Install geojudge
        run: "python3 -m venv .judge && .judge/bin/pip install --quiet 'geojudge==0.1.0'"
      - name: Judge
        run: .judge/bin/geojudge test --format github
