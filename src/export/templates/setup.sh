#!/usr/bin/env bash
# Gradescope runs this once, to build the image. The judge is in this folder; only compilers are installed.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
chmod 700 "$here/geojudge"
chmod 600 "$here/seed"
export PATH=$here/node/bin:$PATH GEOJUDGE_LANGUAGES=$here/languages.toml DEBIAN_FRONTEND=noninteractive

# Prints those of the assignment's languages that the judge cannot use here.
lacking() {
  local findings language
  findings=$("$here/geojudge" doctor --format json | tr -d ' \n') || return
  for language in {{ languages }}; do
    grep -Eq "\"id\":\"$language\"[^}]*\"status\":\"(works|untried)\"" <<<"$findings" || echo "$language"
  done
}

apt_install() {
  apt-get install -y -qq --no-install-recommends "$@"
}

# Ubuntu 22.04 has Node 12, which is too old, so this takes a release from Node's makers.
install_node() {
  local release=https://nodejs.org/dist/latest-v22.x processor=x64 line
  [[ $(uname -m) != aarch64 ]] || processor=arm64
  apt_install ca-certificates curl
  line=$(curl -fsSL "$release/SHASUMS256.txt" | grep -e "-linux-$processor.tar.gz$")
  mkdir -p "$here/node"
  cd "$here/node"
  curl -fsSL -o "${line##* }" "$release/${line##* }"
  sha256sum --check --quiet <<<"$line"
  tar -xzf "${line##* }" --strip-components=1 --no-same-owner
  rm "${line##* }"
}

needed=$(lacking)
[[ -z $needed ]] || apt-get update -qq
for language in $needed; do
  case $language in
  c | cpp) apt_install g++ ;;
  python) apt_install python3 ;;
  # The default of Ubuntu 22.04 is Java 11, which has no records.
  java) apt_install openjdk-21-jdk-headless || apt_install openjdk-17-jdk-headless || apt_install default-jdk-headless ;;
  rust) apt_install rustc g++ ;;
  javascript) (install_node) ;;
  esac
done

# The instructor sees a build that fails; a student would otherwise be the first to find out.
[[ -z $needed ]] || needed=$(lacking)
if [[ $needed ]]; then
  "$here/geojudge" doctor
  echo "These languages do not work in this image:" $needed >&2
  echo "Install them in setup.sh, or list only the others under languages in the assignment." >&2
  exit 1
fi
"$here/geojudge" --version
