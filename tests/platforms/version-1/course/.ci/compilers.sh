#!/bin/sh
# In a container of Debian or Ubuntu, installs the compilers that this folder's programs need and it lacks.
set -eu
missing=
for language in c:gcc:gcc cpp:g++:g++ py:python3:python3 java:javac:default-jdk-headless rs:rustc:rustc js:node:nodejs; do
  tools=${language#*:}
  if [ -n "$(find . -path './.*' -prune -o -iname "*.${language%%:*}" -print)" ]; then
    command -v "${tools%:*}" >/dev/null || missing="$missing ${tools#*:}"
  fi
done
if [ -n "$missing" ]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
fi
