from sltrans.cli import main

main()
