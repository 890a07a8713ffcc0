#!/bin/sh
set -e
# DOMjudge builds as a user who does not own these files, and so cannot change their mode.
for program in judge run; do
  if [ ! -x $program ]; then
    cat $program >copy
    chmod +x copy
    mv -f copy $program
  fi
done
{{ layout }}
