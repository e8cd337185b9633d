# shellcheck shell=bash
# Finds or installs what the other scripts need. Each need_* function does nothing when its tool is
# there. Tools go into a cache outside the checkout, so that a fresh clone reuses them, and only TeX
# needs root. The order of choice is rustup or a prebuilt release, then a package registry.
# shellcheck source=scripts/lib/debian.sh
source scripts/lib/debian.sh

tools=${DELTAHAT_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/deltahat}
mkdir -p "$tools/bin"
PATH=$tools/bin:$tools/node/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

wasm_target=wasm32-unknown-unknown
trunk_version=0.21.14
wasm_pack_version=0.15.0
cargo_fuzz_version=0.13.2
binaryen_version=132
node_version=22.20.0

say() { echo "==> $*" >&2; }
has() { command -v "$1" >/dev/null; }
has_version() { has "$1" && "$1" --version 2>/dev/null | grep -qwF "$2"; }
fetch() { curl --fail --silent --location --proto '=https' --connect-timeout 10 "$1"; }

has_wasm_rust() {
    has rustc && [[ -d $(rustc --print target-libdir --target $wasm_target 2>/dev/null) ]]
}

need_rust() {
    has cc || {
        echo "Rust needs a C linker. Install gcc or clang, and run this again." >&2
        return 1
    }
    has_wasm_rust && return
    if [[ ! -e $tools/debian-rust/ready ]]; then
        if ! has rustup; then
            say "Installing Rust with rustup"
            fetch https://sh.rustup.rs | sh -s -- -y --no-modify-path || true
        fi
        say "Adding Rust's WebAssembly target"
        has rustup && rustup target add $wasm_target && has_wasm_rust && return
        say "rustup could not, so building the target from Debian's packages (a few minutes)"
    fi
    local toolchain
    toolchain=$(scripts/lib/debian-wasm-rust.sh "$tools/debian-rust")
    PATH=$toolchain:$PATH
}

need_rust_linters() {
    cargo clippy --version &>/dev/null && cargo fmt --version &>/dev/null && return
    say "Installing clippy and rustfmt"
    rustup component add clippy rustfmt
}

# The platform as release archives name it.
platform() {
    case $(uname -s) in
        Darwin) echo "$(uname -m | sed s/arm64/aarch64/)-apple-darwin" ;;
        *) echo "$(uname -m)-unknown-linux-musl" ;;
    esac
}

# need_cargo_tool PROGRAM VERSION ARCHIVE_URL CARGO_INSTALL_ARGUMENT...
need_cargo_tool() {
    local program=$1 version=$2 url=$3 unpacked
    shift 3
    has_version "$program" "$version" && return
    say "Installing $program $version"
    unpacked=$(mktemp -d)
    if fetch "$url" | tar -xz -C "$unpacked" 2>/dev/null; then
        find "$unpacked" -type f -name "$program*" -exec install {} "$tools/bin" \;
    fi
    rm -r "$unpacked"
    hash -r
    has_version "$program" "$version" && return
    say "No prebuilt $program could be had, so compiling it (up to ten minutes, once)"
    CARGO_PROFILE_RELEASE_LTO=false CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        cargo install --force --root "$tools" --version "$version" "$@"
    hash -r
}

need_site_tools() {
    need_rust
    local releases=https://github.com bindgen
    bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
    # Trunk mostly waits for other programs, so it is not worth optimizing.
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 need_cargo_tool trunk $trunk_version \
        "$releases/trunk-rs/trunk/releases/download/v$trunk_version/trunk-$(platform).tar.gz" \
        --locked trunk
    CARGO_PROFILE_RELEASE_OPT_LEVEL=1 need_cargo_tool wasm-bindgen "$bindgen" \
        "$releases/wasm-bindgen/wasm-bindgen/releases/download/$bindgen/wasm-bindgen-$bindgen-$(platform).tar.gz" \
        wasm-bindgen-cli
    need_wasm_opt
}

need_wasm_pack() {
    local archive
    archive=v$wasm_pack_version/wasm-pack-v$wasm_pack_version-$(platform).tar.gz
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 need_cargo_tool wasm-pack $wasm_pack_version \
        "https://github.com/wasm-bindgen/wasm-pack/releases/download/$archive" --locked wasm-pack
}

need_cargo_fuzz() {
    local archive
    archive=$cargo_fuzz_version/cargo-fuzz-$cargo_fuzz_version-$(platform).tar.gz
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 need_cargo_tool cargo-fuzz $cargo_fuzz_version \
        "https://github.com/rust-fuzz/cargo-fuzz/releases/download/$archive" --locked cargo-fuzz
}

# launcher NAME PROGRAM: runs an unpacked Debian program with its unpacked libraries.
launcher() {
    local libraries
    libraries=$(echo "$tools"/debian/{usr/,}lib/*-linux-gnu{,/pulseaudio} | tr ' ' :)
    printf '#!/bin/sh\nLD_LIBRARY_PATH="%s" exec "%s" "$@"\n' "$libraries" "$2" >"$tools/bin/$1"
    chmod +x "$tools/bin/$1"
}

need_node() {
    has npm && (($(node -p 'parseInt(process.versions.node)') >= 20)) && return
    say "Installing Node.js $node_version"
    local system
    system=$(uname -sm | tr 'A-Z ' a-z- | sed 's/x86.64/x64/; s/aarch64/arm64/')
    mkdir -p "$tools/node"
    fetch "https://nodejs.org/dist/v$node_version/node-v$node_version-$system.tar.gz" |
        tar -xz -C "$tools/node" --strip-components 1
    hash -r
}

need_wasm_opt() {
    need_node
    has_version wasm-opt $binaryen_version && return
    say "Installing wasm-opt $binaryen_version from npm"
    npm install --no-audit --no-fund --prefix "$tools/binaryen" "binaryen@$binaryen_version.0.0"
    ln -sf ../binaryen/node_modules/.bin/wasm-opt "$tools/bin/wasm-opt"
    hash -r
}

need_node_packages() {
    need_node
    [[ node_modules/.package-lock.json -nt package-lock.json ]] && return
    say "Installing Playwright and the linters from npm"
    npm ci --no-audit --no-fund
}

# install_browser NAME@CHANNEL: from its maker. Prints the program's path.
install_browser() {
    npx --yes @puppeteer/browsers install --path "$tools/browsers" "$1" | tail -n 1 | cut -d ' ' -f 2-
}

# Sets CHROMIUM and CHROMEDRIVER.
need_chromium() {
    local name
    for name in chromium chromium-browser google-chrome; do
        CHROMIUM=${CHROMIUM:-$(command -v $name || true)}
    done
    CHROMEDRIVER=${CHROMEDRIVER:-$(command -v chromedriver || true)}
    export CHROMIUM CHROMEDRIVER
    [[ -n $CHROMIUM && -n $CHROMEDRIVER ]] && return

    if grep -qsx ID=debian /etc/os-release; then
        say "Installing Chromium and ChromeDriver from Debian's packages"
        unpack_debian_packages "$tools/debian" chromium chromium-common chromium-driver
        launcher chromium "$tools/debian/usr/lib/chromium/chromium"
        launcher chromedriver "$tools/debian/usr/bin/chromedriver"
        CHROMIUM=$tools/bin/chromium CHROMEDRIVER=$tools/bin/chromedriver
    else
        say "Finding or installing Chrome for Testing and its driver"
        CHROMIUM=$(install_browser chrome@stable)
        CHROMEDRIVER=$(install_browser chromedriver@stable)
    fi
}

# Sets FIREFOX.
need_firefox() {
    export FIREFOX=${FIREFOX:-$(command -v firefox-esr || command -v firefox || true)}
    [[ -n $FIREFOX ]] && return

    if grep -qsx ID=debian /etc/os-release; then
        say "Installing Firefox from Debian's packages"
        unpack_debian_packages "$tools/debian" firefox-esr
        launcher firefox-esr "$tools/debian/usr/lib/firefox-esr/firefox-esr"
        FIREFOX=$tools/bin/firefox-esr
    else
        say "Finding or installing Firefox"
        FIREFOX=$(install_browser firefox@esr)
    fi
}

# Into the system, as root.
install_debian_packages() {
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -y)
    ((EUID == 0)) || apt=(sudo -n "${apt[@]}")
    "${apt[@]}" update && "${apt[@]}" install --no-install-recommends "$@"
}

# pdflatex with TikZ, and Graphviz. TeX builds its formats as it is installed, so merely unpacking
# it would not do, and this one step needs root.
need_typesetters() {
    has pdflatex && has dot && kpsewhich tikz.sty >/dev/null && return
    local packages=(texlive-latex-base texlive-pictures graphviz)
    say "Installing pdflatex and Graphviz with apt-get (about 250 MB)"
    install_debian_packages "${packages[@]}" && return
    cat >&2 <<ADVICE
The figures tests need pdflatex with TikZ, and Graphviz. Install them, and run this again:
  Debian, Ubuntu: sudo apt-get install --no-install-recommends ${packages[*]}
  macOS:          brew install texlive graphviz
Or name the other suites, as in: scripts/test native wasm browser
ADVICE
    return 1
}

need_shellcheck() {
    has shellcheck && return
    say "Installing ShellCheck"
    unpack_debian_packages "$tools/debian" shellcheck
    launcher shellcheck "$tools/debian/usr/bin/shellcheck"
}

# need_python_packages NAME==VERSION...: sets PYTHON to an interpreter that has them.
need_python_packages() {
    export PYTHON=$tools/python/bin/python
    [[ -x $PYTHON ]] || python3 -m venv "$tools/python"
    "$PYTHON" -m pip install --quiet --disable-pip-version-check "$@"
}
