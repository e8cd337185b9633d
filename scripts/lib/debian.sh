# shellcheck shell=bash
# Debian's packages for any user: downloaded with a private apt state, and unpacked into a folder.

# unpack_debian_packages ROOT PACKAGE...: the packages, and whichever dependencies the system lacks.
unpack_debian_packages() {
    local root=$1 state deb
    shift
    command -v apt-get >/dev/null || {
        echo "Cannot get $* here. Please install that and run this again." >&2
        return 1
    }
    state=$(mktemp -d)
    mkdir -p "$root" "$state"/{lists,cache/archives}/partial
    local apt=(apt-get -qq -y -o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state/cache"
        -o Debug::NoLocking=1 -o "APT::Sandbox::User=$(id -un)")
    "${apt[@]}" update
    "${apt[@]}" install --reinstall --download-only --no-install-recommends "$@"
    for deb in "$state"/cache/archives/*.deb; do dpkg -x "$deb" "$root"; done
    rm -r "$state"
}
