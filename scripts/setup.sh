#!/usr/bin/env bash
# Usage: scripts/setup.sh PURPOSE...
# Makes sure that what each purpose needs is there. On Debian and its relatives it installs what is
# missing, saying so first; elsewhere it names it. scripts/packages/PURPOSE.txt lists the needs.
set -euo pipefail

readonly lists="${BASH_SOURCE[0]%/*}/packages"

# is_present KIND NAME
is_present() {
    case $1 in
    command) command -v "$2" ;;
    header) echo "#include <$2>" | "${CC:-cc}" -E -x c - ;;
    module) pkg-config --exists "$2" ;;
    debian) ! command -v dpkg-query || [[ $(dpkg-query -W -f '${db:Status-Status}' "$2") == installed ]] ;;
    *) return 1 ;;
    esac >/dev/null 2>&1
}

declare -a packages=() needs=()
for purpose in "$@"; do
    while read -r package kind name; do
        if [[ -n $package && $package != \#* ]] && ! is_present "$kind" "${name:-$package}"; then
            packages+=("$package")
            needs+=("${name:-$package} (Debian: $package)")
        fi
    done <"$lists/$purpose.txt"
done
((${#packages[@]})) || exit 0

declare -a as_root=()
((EUID == 0)) || as_root=(sudo)
if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-true}" >/dev/null; then
    echo "Please install these, then run the command again:" >&2
    printf '  %s\n' "${needs[@]}" >&2
    exit 1
fi

echo "Installing missing Debian packages with ${as_root[*]:+sudo }apt-get: ${packages[*]}" >&2
"${as_root[@]}" apt-get update -qq >&2 || echo "The package lists could not be updated." >&2
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${packages[@]}" >&2
