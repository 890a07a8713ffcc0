"""For Classroom 50: run in a student's checkout, this writes result.json."""

import subprocess
import sys

subprocess.run("python3 -m venv .judge && .judge/bin/pip install --quiet 'geojudge==0.1.0'", shell=True, check=True)
judged = subprocess.run([".judge/bin/geojudge", "test", "--save", "classroom50=result.json"], check=False)
# Failed tests are a result. Only a judge that could not do its work fails the job.
sys.exit(0 if judged.returncode in (0, 1) else judged.returncode)
