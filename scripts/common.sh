# shellcheck shell=bash
# What the other scripts share. They source it, and it leaves them in the root of the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 TESTINGPLATFORM_TELEMETRY_OPTOUT=1

fail() {
    echo "$*" >&2
    exit 1
}

# Runs a command with its output held back, and shows that only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || fail "$output"
}

as_root() {
    if [[ $EUID -eq 0 ]]; then "$@"; else sudo -n "$@"; fi
}

# install_package APT DNF BREW: one package under its three names. Where that takes a password, it says what to run.
install_package() {
    local command
    if command -v apt-get >/dev/null; then
        command=(apt-get install -y "$1")
    elif command -v dnf >/dev/null; then
        command=(dnf install -y "$2")
    elif command -v brew >/dev/null; then
        brew install "$3" >&2
        return
    else
        fail "Install $1 with your system's package manager, then run this again."
    fi

    as_root true 2>/dev/null || fail "$1 is missing. Run \"sudo ${command[*]}\", then run this again."
    echo "Running ${command[*]}" >&2
    if [[ ${command[0]} == apt-get ]]; then quietly as_root apt-get update; fi
    quietly as_root env DEBIAN_FRONTEND=noninteractive "${command[@]}"
}

need_dotnet() {
    dotnet --version >/dev/null 2>&1 || fail "Hsu needs the .NET 10 SDK. Install it, then run this again."
}

need_postgres() {
    local folder
    for folder in "${Hsu__PostgresBinDirectory:-}" /usr/lib/postgresql/*/bin /usr/pgsql-*/bin \
        /opt/homebrew/opt/postgresql*/bin /usr/local/opt/postgresql*/bin; do
        if [[ -x $folder/initdb ]]; then return; fi
    done
    command -v initdb >/dev/null || install_package postgresql postgresql-server postgresql@17
}

# build PROJECT: warnings are errors, and no build server stays behind.
build() {
    echo "Building $1" >&2
    quietly dotnet build "$1" --configuration Release --disable-build-servers
}
