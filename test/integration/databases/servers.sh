#!/usr/bin/env bash
# Runs a command while throwaway PostgreSQL, MariaDB, MySQL and MongoDB servers listen on loopback. The command finds
# them in TEST_POSTGRES_URL, TEST_MARIADB_URL, TEST_MYSQL_URL and TEST_MONGODB_URL.
#
# PostgreSQL and MariaDB are Debian's packages, whose own data and services stay untouched. Debian has neither MySQL nor
# MongoDB, so micromamba takes those from conda-forge, once, into test/integration/generated.
set -euo pipefail

fail() {
  echo "$*" >&2
  exit 1
}

PATH="$PATH:/usr/sbin:$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)"
for program in initdb postgres pg_isready mariadb-install-db mariadbd mariadb; do
  command -v "$program" >/dev/null || fail "$program is missing: install Debian's postgresql and mariadb-server"
done

programs="$(cd "$(dirname "$0")/.." && pwd)/generated/programs"
install_from_conda_forge() {
  local program=$1 package=$2
  [[ -x $programs/$program/bin/$program ]] && return
  command -v micromamba >/dev/null ||
    fail "micromamba is missing, and $program comes from conda-forge: see https://mamba.readthedocs.io to install it"
  micromamba create --yes --quiet --prefix "$programs/$program" --channel conda-forge "$package"
}
install_from_conda_forge mysqld mysql-server=8
install_from_conda_forge mongod mongodb

folder=$(mktemp -d)
declare -A servers=()
clean_up() {
  if ((${#servers[@]} > 0)); then
    kill "${servers[@]}" 2>/dev/null || true
    wait "${servers[@]}" || true
  fi
  rm -rf "$folder"
}
trap clean_up EXIT
trap 'exit 130' INT TERM

# PostgreSQL and MariaDB refuse to run as root.
unprivileged=(env --chdir="$folder")
if ((EUID == 0)); then
  chown nobody "$folder"
  unprivileged+=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups)
fi

read -r postgres_port mariadb_port mysql_port mongodb_port < <(node -e '
  const listen = () => new Promise((resolve) => { const it = net.createServer().listen(0, "127.0.0.1", () => resolve(it)); });
  Promise.all([listen(), listen(), listen(), listen()]).then((all) => {
    console.log(all.map((it) => it.address().port).join(" "));
    all.forEach((it) => it.close());
  });')

# The SQL servers keep zones of their own, so that no test passes because both sides agree.
serve_postgres() {
  "${unprivileged[@]}" initdb --pgdata=postgres --username=postgres --auth=trust --encoding=UTF8 --locale=C --no-sync
  exec "${unprivileged[@]}" postgres -D postgres -h 127.0.0.1 -p "$postgres_port" -k "$folder" -F \
    -c timezone=Asia/Kathmandu -c shared_buffers=32MB
}

mysql_settings=(--character-set-server=utf8mb4 --performance-schema=OFF
  --innodb-buffer-pool-size=32M --innodb-flush-log-at-trx-commit=0 --innodb-doublewrite=OFF)

serve_mariadb() {
  "${unprivileged[@]}" mariadb-install-db --no-defaults --datadir="$folder/mariadb" --skip-test-db \
    --auth-root-authentication-method=normal
  exec "${unprivileged[@]}" mariadbd --no-defaults --datadir="$folder/mariadb" --socket="$folder/mariadb.sock" \
    --bind-address=127.0.0.1 --port="$mariadb_port" --default-time-zone=-03:30 "${mysql_settings[@]}"
}

serve_mysql() {
  local mysqld=("$programs/mysqld/bin/mysqld" --no-defaults --user="$(id -un)" --datadir="$folder/mysql" "${mysql_settings[@]}")
  "${mysqld[@]}" --initialize-insecure
  exec "${mysqld[@]}" --socket="$folder/mysql.sock" --bind-address=127.0.0.1 --port="$mysql_port" --mysqlx=OFF \
    --skip-log-bin --default-time-zone=+05:45
}

serve_mongodb() {
  mkdir "$folder/mongodb"
  exec "$programs/mongod/bin/mongod" --dbpath "$folder/mongodb" --bind_ip 127.0.0.1 --port "$mongodb_port" \
    --nounixsocket --wiredTigerCacheSizeGB 0.25 --setParameter diagnosticDataCollectionEnabled=false
}

# Waits for a server, until the command succeeds.
await_server() {
  local name=$1
  shift
  for _ in {1..480}; do
    kill -0 "${servers[$name]}" 2>/dev/null || break
    if "$@" &>/dev/null; then return; fi
    sleep 0.25
  done
  cat "$folder/$name.log" >&2
  fail "$name did not start"
}

for name in postgres mariadb mysql mongodb; do
  "serve_$name" &>"$folder/$name.log" &
  servers[$name]=$!
done

create_database=(mariadb --no-defaults --user=root --execute="create database samples")
await_server postgres pg_isready --host=127.0.0.1 --port="$postgres_port" --username=postgres
await_server mariadb "${create_database[@]}" --socket="$folder/mariadb.sock"
await_server mysql "${create_database[@]}" --socket="$folder/mysql.sock"
await_server mongodb grep --quiet "Waiting for connections" "$folder/mongodb.log"

export TEST_POSTGRES_URL="postgres://postgres@127.0.0.1:$postgres_port/postgres"
export TEST_MARIADB_URL="mysql://root@127.0.0.1:$mariadb_port/samples"
export TEST_MYSQL_URL="mysql://root@127.0.0.1:$mysql_port/samples"
export TEST_MONGODB_URL="mongodb://127.0.0.1:$mongodb_port/samples"
"$@"
