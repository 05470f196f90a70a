#!/usr/bin/env bash
# Usage: scripts/lint.sh [PATH...]
# Runs clang-format, clang-tidy and shellcheck on those paths, or on the whole project. clang-tidy
# reads the compiler's flags from the build folder, so run `make test` first.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/setup.sh lint

declare -a c_files=() sources=() scripts=()
while IFS= read -r -d '' file; do
    [[ -f $file ]] || continue
    case $file in
    *.c) c_files+=("$file") sources+=("$file") ;;
    *.h) c_files+=("$file") ;;
    *.sh | *.bash | *.sbatch | .ci/run) scripts+=("$file") ;;
    esac
done < <(git ls-files -z --cached --others --exclude-standard -- "$@")

if ((${#c_files[@]})); then clang-format --dry-run --Werror "${c_files[@]}"; fi
if ((${#scripts[@]})); then shellcheck --external-sources --source-path=SCRIPTDIR "${scripts[@]}"; fi
if ((${#sources[@]})); then
    printf '%s\0' "${sources[@]}" |
        xargs -0 -n 8 -P "${JOBS:-$(getconf _NPROCESSORS_ONLN)}" clang-tidy --quiet -p "${BUILD:-build}" 2>&1 |
        sed '/warnings\? generated\.$/d'
fi
