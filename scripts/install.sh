# Sourced by ./run. `need GROUP` makes sure that a group of tools is there.

# Each entry is a Debian package and what shows that it is installed: a command, a header or a LaTeX package.
native_tools=(g++:c++ cmake:cmake ninja-build:ninja catch2:catch2/catch.hpp libcli11-dev:CLI/CLI.hpp)
wasm_tools=(cmake:cmake ninja-build:ninja emscripten:emcmake nodejs:node npm:npm)
sanitizing_tools=("${native_tools[@]}" clang:clang++ libclang-rt-dev:libFuzzer)
testing_tools=(chromium:chromium bison:bison nodejs:node npm:npm graphviz:dot
  texlive-latex-base:pdflatex texlive-pictures:pict2e.sty lmodern:lmodern.sty)
timing_tools=(time:/usr/bin/time)
lint_tools=(clang-format:clang-format clang-tidy:clang-tidy emscripten:em++ nodejs:node npm:npm)

is_installed() {
  case "$1" in
    *.hpp | *.h) echo "#include <$1>" | c++ -x c++ -std=c++20 -M - >/dev/null 2>&1 ;;
    *.sty) kpsewhich "$1" >/dev/null 2>&1 ;;
    libFuzzer) compgen -G "$(clang++ -print-resource-dir 2>/dev/null)/lib/*/libclang_rt.fuzzer*" >/dev/null ;;
    chromium) [ -n "${CHROMIUM:-}" ] || command -v chromium >/dev/null ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

install_packages() {
  local sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  if ! command -v apt-get >/dev/null || ! command -v "${sudo[0]:-env}" >/dev/null; then
    echo "Please install these (named as Debian names them), then run this again: $*" >&2
    exit 1
  fi
  echo "Installing $*"
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

install_node_modules() {
  if ! node -e 'const [a, b] = process.versions.node.split("."); process.exit(a * 100 + +b < 2019 ? 1 : 0)'; then
    echo "Please install Node.js 20.19 or later (this is $(node --version)), then run this again." >&2
    exit 1
  fi
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --ignore-scripts --no-audit --no-fund
}

need() {
  local tools="$1_tools[@]" tool missing=()
  for tool in "${!tools}"; do
    is_installed "${tool#*:}" || missing+=("${tool%%:*}")
  done
  [ ${#missing[@]} = 0 ] || install_packages "${missing[@]}"
  [ "$1" = native ] || [ "$1" = sanitizing ] || install_node_modules
}
