"""The entry point. It imports the commands only once Ctrl-C is taken care of."""

from fuzzyrisk.cli.process import run_process


def main() -> None:
    """Run the `fuzzyrisk` command."""

    def load_and_run() -> None:
        from fuzzyrisk.cli.app import run_app

        run_app()

    run_process(load_and_run)


if __name__ == "__main__":
    main()
