# shellcheck shell=bash
# The set-up that the scripts share. Each step does nothing if its tool is already there.
set -euo pipefail
shopt -s extglob
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

TRUNK_VERSION=0.21.14
# The last release.
BASELINE=b74c9ff
OLDEST_RUST=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
# Outside the checkout, so that a fresh clone does not compile the tools again.
ENTU_CACHE="${ENTU_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/entu}"
export PATH="$ENTU_CACHE/tools/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
# Homebrew does not put its rustup on the PATH.
PATH+=":${HOMEBREW_PREFIX:-/opt/homebrew}/opt/rustup/bin"
export TRUNK_OFFLINE=true TRUNK_SKIP_VERSION_CHECK=true

say() { echo "entu: $*" >&2; }
fail() { say "$@"; exit 1; }
has() { command -v "$1" >/dev/null; }

# system_install WHAT HOW_LONG PACKAGE…: installs Debian packages as root; anyone else is asked first.
system_install() {
  local what=$1 how_long=$2 as_root=(env) answer=n
  shift 2
  has apt-get || fail "$what is missing. Install it, and run this again."
  if [ "$(id -u)" != 0 ]; then
    [ -t 0 ] && read -r -p "entu: $what is missing. Run 'sudo apt-get install $*'? [y/N] " answer
    [ "$answer" = y ] || fail "$what is missing. Run 'sudo apt-get install $*', and then this again."
    as_root=(sudo env)
  fi
  say "installing $what ($how_long)"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

rust_version() { rustc --version | cut -d' ' -f2; }
has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ]; }
is_rust_recent() { [ "$(printf '%s\n' "$OLDEST_RUST" "$(rust_version)" | sort -V | sed 1q)" = "$OLDEST_RUST" ]; }
is_rust_from_rustup() { has rustup && [ "$(rustup which rustc 2>/dev/null)" -ef "$(rustc --print sysroot)/bin/rustc" ]; }

# advise_rustup FAULT: for a Rust that came with the system or from Homebrew.
advise_rustup() {
  local origin="the system" how="from https://rustup.rs"
  if [[ "$(rustc --print sysroot)" == *@(Cellar|homebrew|linuxbrew)* ]]; then
    origin=Homebrew how="with 'brew install rustup' and '\$(brew --prefix rustup)/bin/rustup default stable'"
  fi
  fail "Rust $(rust_version) from $origin $1. Install rustup $how, and run this again. The two can stay side by side."
}

need_rust() {
  has cc || system_install "A C compiler" "about a minute" build-essential
  if ! has cargo; then
    has curl || system_install "curl" "a few seconds" curl ca-certificates
    say "installing Rust with rustup (about 2 minutes)"
    curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path
  fi
  rustc --version >/dev/null || fail "Rust does not start. With rustup, run 'rustup default stable', and then this again."
  is_rust_recent && has_wasm_target && return
  # Another Rust may stand before rustup's on the PATH.
  local from_rustup
  if from_rustup=$(rustup which rustc 2>/dev/null); then PATH="${from_rustup%/*}:$PATH"; fi
  is_rust_recent && return
  is_rust_from_rustup || advise_rustup "is older than the $OLDEST_RUST that is needed"
  fail "Rust $OLDEST_RUST or later is needed; this is $(rust_version). Run 'rustup update stable && rustup default stable', and then this again."
}

# Whether the Rust in use is Debian's own recent one.
has_debian_toolchain() { [ "$(rustc --print sysroot)" = /usr ] && dpkg -s rustc-web >/dev/null 2>&1; }

# Where rustup cannot fetch the wasm32 library, Debian's toolchain builds it from source.
use_debian_toolchain() {
  if ! dpkg -s rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy >/dev/null 2>&1; then
    system_install "Debian's Rust toolchain" "about 2 minutes" rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy
  fi
  # rust-lld is a link to the lld that matches this LLVM, and no package depends on that.
  local lld tool
  lld=$(dpkg-query -W -f '${Depends}' rust-web-llvm | grep -o 'llvm-[0-9][0-9]*' | sed -n '1s/llvm/lld/p')
  has "$lld" || system_install "The linker $lld" "a few seconds" "$lld"
  mkdir -p "$ENTU_CACHE/debian"
  for tool in rustc cargo cargo-clippy clippy-driver; do ln -sf "/usr/bin/$tool" "$ENTU_CACHE/debian/$tool"; done
  WASM_ENV+=("PATH=$ENTU_CACHE/debian:$PATH" "CARGO_TARGET_DIR=$PWD/target/debian" RUSTC_BOOTSTRAP=1
    "CARGO_UNSTABLE_BUILD_STD=std,panic_abort")
}

# ENTU_TOOLCHAIN=debian takes the second route even where the first would work.
need_wasm_target() {
  # Source paths end up in the wasm, and this machine's have no place there.
  local folder remaps=
  for folder in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/; do remaps+=$'\x1f'"--remap-path-prefix=$folder="; done
  WASM_ENV=(env "CARGO_ENCODED_RUSTFLAGS=${remaps:1}")
  if [ "${ENTU_TOOLCHAIN:-}" != debian ]; then
    has_wasm_target && return
    if ! is_rust_from_rustup; then
      has_debian_toolchain || advise_rustup "cannot build WebAssembly"
    elif [ ! -d "$ENTU_CACHE/debian" ]; then
      say "installing Rust's wasm32 target (a few seconds)"
      rustup target add wasm32-unknown-unknown && return
      has apt-get || fail "rustup could not fetch it. Check the network, and run this again."
      say "rustup could not fetch it, so Debian's toolchain will build the wasm"
    fi
  fi
  use_debian_toolchain
}

# Runs a command with the toolchain that builds wasm.
for_wasm() { "${WASM_ENV[@]}" "$@"; }

# need_cargo_tool COMMAND VERSION HOW_LONG CARGO_INSTALL_ARGUMENT…
need_cargo_tool() {
  local tool=$1 version=$2 how_long=$3
  shift 3
  [[ "$("$tool" --version 2>/dev/null)" == *" $version"* ]] && return
  say "compiling $tool $version into $ENTU_CACHE (once; $how_long)"
  cargo install --quiet --force --debug --root "$ENTU_CACHE/tools" "$@"
}

need_node_modules() {
  has npm || system_install "Node.js" "about a minute" nodejs npm
  [ "$(node -p 'process.versions.node.split(".")[0]')" -ge 20 ] ||
    fail "Node.js 20 or later is needed; this is $(node -v). Install it from https://nodejs.org, and run this again."
  cmp -s package-lock.json node_modules/.installed && return
  # A link to another checkout's packages is replaced, not emptied.
  [ ! -L node_modules ] || rm node_modules
  say "installing the npm packages (about 20 seconds)"
  npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error
  cp package-lock.json node_modules/.installed
}

need_build_tools() {
  local bindgen
  bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  need_rust
  cargo fetch --quiet --locked
  need_wasm_target
  need_node_modules
  need_cargo_tool wasm-bindgen "$bindgen" "under a minute" --locked --path www/build/bindgen --target-dir target/bindgen
}

need_rust_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  is_rust_from_rustup || fail "rustfmt or clippy is missing. Install them from where this Rust came, and run this again."
  say "installing rustfmt and clippy (a few seconds)"
  rustup component add rustfmt clippy
}

need_trunk() {
  need_cargo_tool trunk "$TRUNK_VERSION" "about 6 minutes" --locked --no-default-features "trunk@$TRUNK_VERSION"
}

# build_baseline FOLDER: by that commit's own script.
build_baseline() {
  git cat-file -e "$BASELINE^{commit}" || fail "this needs commit $BASELINE. Run 'git fetch --unshallow'."
  say "building commit $BASELINE to compare with (once; about 3 minutes)"
  mkdir -p "$1"
  git archive "$BASELINE" | tar -x -C "$1"
  "$1/scripts/build" --dist staged
  mv "$1/staged" "$1/dist"
  rm -rf "$1/target" "$1/node_modules"
}

# BASELINE_DIST is the page and the package of the last release.
need_baseline() {
  need_build_tools
  export BASELINE_DIST="$ENTU_CACHE/$BASELINE/dist"
  [ -d "$BASELINE_DIST" ] || build_baseline "$ENTU_CACHE/$BASELINE"
}

first_command() {
  local name
  for name in "$@"; do command -v "$name" && return; done
  return 0
}

# CHROMIUM and FIREFOX name the browsers where they are not found.
need_chromium() {
  CHROMIUM=${CHROMIUM:-$(first_command chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")}
  [ -n "$CHROMIUM" ] || system_install "Chromium" "about a minute" chromium fonts-inter fonts-dejavu-core
  export CHROMIUM=${CHROMIUM:-$(command -v chromium)}
}

need_firefox() {
  FIREFOX=${FIREFOX:-$(first_command firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox)}
  [ -n "$FIREFOX" ] || system_install "Firefox" "about a minute" firefox-esr
  export FIREFOX=${FIREFOX:-$(command -v firefox-esr)}
}

# WebKit's driver is part of its GTK port, so its test runs on Linux alone.
need_webkit() {
  [ "$(uname)" = Linux ] || return 0
  has WebKitWebDriver && has xvfb-run && return
  system_install "WebKit" "about a minute" webkit2gtk-driver xvfb xauth
}

# need_python NAME PACKAGE…: a virtual environment at $ENTU_CACHE/NAME with these packages.
need_python() {
  local home="$ENTU_CACHE/$1"
  shift
  [ "$(cat "$home/packages" 2>/dev/null)" = "$*" ] && return
  python3 -c 'import ensurepip' 2>/dev/null || system_install "Python with venv" "a few seconds" python3-venv
  say "installing $* into $home (about 20 seconds)"
  python3 -m venv "$home"
  "$home/bin/pip" install --quiet --disable-pip-version-check "$@"
  echo "$*" >"$home/packages"
}
