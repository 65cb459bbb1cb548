# shellcheck shell=bash
# What the run scripts share. All that it prints goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
build_root=${GRAPH_ZDO_BUILD_DIR:-$root/build}
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-2}
base_packages=(g++ make cmake libboost-dev libboost-program-options-dev
    libbz2-dev liblzma-dev libexpat1-dev zlib1g-dev libzstd-dev)

# Installs those of the named Debian packages that are missing.
require_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This needs your system's counterparts of: $*"
        return
    fi
    local package missing=() as_root=()
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == \
            installed* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    echo "Installing: ${missing[*]}"
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq ||
        echo "Going on with the package lists at hand."
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" || {
        echo "Could not install: ${missing[*]}"
        exit 2
    }
} >&2 </dev/null

# build DIRECTORY TARGET [CMAKE_OPTION...], at -O2 as users compile.
build() {
    local directory=$build_root/$1 target=$2
    shift 2
    if ! cmake -S "$root" -B "$directory" --log-level=WARNING \
        -DCMAKE_CXX_FLAGS_RELEASE=-O2 "$@" ||
        ! cmake --build "$directory" --target "$target" --parallel "$jobs"; then
        exit 2
    fi
} >&2 </dev/null

# Builds $build_root/release/graph_zdo.
build_tool() {
    require_packages "${base_packages[@]}"
    build release graph_zdo_tool -DBUILD_TESTING=OFF
}
