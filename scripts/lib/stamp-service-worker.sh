#!/usr/bin/env bash
# Tells the service worker which files make up this build, and gives the build a name that changes
# when any of them does.
set -euo pipefail
source=$PWD/static/service-worker.js
cd "$TRUNK_STAGING_DIR"

files=$(find . -type f | LC_ALL=C sort)
version=$(echo "$files" | xargs cat "$source" | cksum | tr ' ' -)
list=$(echo "$files" | sed 's/.*/"&",/' | tr -d '\n')
sed -e "s|^const VERSION = .*|const VERSION = \"$version\";|" \
    -e "s|^const FILES = .*|const FILES = [$list];|" "$source" >service-worker.js
