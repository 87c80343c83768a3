_e() {
  local word=${COMP_WORDS[COMP_CWORD]}
  COMPREPLY=()
  case ${COMP_WORDS[COMP_CWORD - 1]} in
    -t | --tag | -c | --command | --keys | --eval | -f | --funcall) compopt +o default 2>/dev/null; return ;;
  esac
  [[ $word != -* ]] || COMPREPLY=($(compgen -W '-h --help -V --version -R --read-only --diff -p --pages -o --split -O --vsplit -S --session -r --recover -t --tag -e --ex -s --script -u --init-file -q --no-init-file --no-site-file -Q --quick -nw --no-window-system --debug-init --skip-core -d --debug --batch --run --allow-read --allow-write --allow-net --allow-run --trust --restricted --server --remote --remote-wait --init --types --licenses -c --command --keys -l --load --eval -f --funcall --insert --kill' -- "$word"))
}
complete -o default -F _e e
