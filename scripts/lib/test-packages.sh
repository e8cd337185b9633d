#!/usr/bin/env bash
# Installs the command line and the JavaScript package as their users would, and uses them there.
set -euo pipefail
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# install_and_use NAME CARGO_INSTALL_ARGUMENT...
install_and_use() {
    local home=$work/$1
    shift
    cargo install --quiet --debug --locked --root "$home" "$@"
    [[ $(ls "$home/bin") == deltahat ]]
    [[ $(cd / && "$home/bin/deltahat" run 'cfg:S -> aSb | ε' aabb) == "accepted  aabb" ]]
}

# A repository of its own, so that uncommitted work is tested too.
mkdir "$work/repository"
cp -R Cargo.toml Cargo.lock README.md LICENSE src static "$work/repository"
git -C "$work/repository" init --quiet
git -C "$work/repository" add .
git -C "$work/repository" -c user.name=test -c user.email=test@localhost commit --quiet -m Test
install_and_use from-git --git "file://$work/repository"

cargo package --quiet --locked --no-verify --allow-dirty
mkdir "$work/crate"
tar -xzf "${CARGO_TARGET_DIR:-target}"/package/deltahat-*.crate -C "$work/crate" --strip-components 1
install_and_use from-crate --path "$work/crate"

wasm-pack --quiet build --dev --target nodejs --mode no-install --out-dir "$work/pkg" -- --locked
mkdir "$work/user"
cd "$work/user"
npm install --silent --no-audit --no-fund --offline "./$(npm pack --silent "$work/pkg")"
cp "$root"/tests/package/* .
node --test engine.test.mjs
"$root/node_modules/.bin/tsc" --strict --noEmit --module nodenext user.mts
