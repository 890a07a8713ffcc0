judge:
  image: python:3-bookworm
  timeout: 30 minutes
  script:
    - sh .ci/compilers.sh
    - "python3 -m venv .judge && .judge/bin/pip install --quiet 'geojudge==0.1.0'"
    - .judge/bin/geojudge test --save junit=junit.xml --report report.html
  artifacts:
    when: always
    paths: [report.html]
    reports:
      junit: junit.xml
