#!/usr/bin/env bash
# Installs the command line and the JavaScript package as their users would, and uses them there.
set -euo pipefail
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The packed crate in a repository of its own tests both ways to install, for one compilation.
cargo package --quiet --locked --no-verify --allow-dirty
repository=$work/repository
mkdir "$repository"
tar -xzf "${CARGO_TARGET_DIR:-target}"/package/deltahat-*.crate -C "$repository" --strip-components 1
mv "$repository/Cargo.toml.orig" "$repository/Cargo.toml"
git -C "$repository" init --quiet
git -C "$repository" add .
git -C "$repository" -c user.name=test -c user.email=test@localhost commit --quiet -m Test
cargo install --quiet --debug --locked --root "$work" --git "file://$repository"
[[ $(ls "$work/bin") == deltahat ]]
[[ $(cd / && "$work/bin/deltahat" run 'cfg:S -> aSb | ε' aabb) == "accepted  aabb" ]]

wasm-pack --quiet build --dev --target nodejs --mode no-install --out-dir "$work/pkg" -- --locked
mkdir "$work/user"
cd "$work/user"
npm install --silent --no-audit --no-fund --offline "./$(npm pack --silent "$work/pkg")"
cp "$root"/tests/package/* .
node --test engine.test.mjs
"$root/node_modules/.bin/tsc" --strict --noEmit --module nodenext user.mts
