.PHONY: test-vscode vsix

## Tests the VS Code extension: its grammars, and its client against the built server.
test-vscode: all
	@scripts/setup test
	@mkdir -p target/vscode
	cp -R editors/vscode/. target/vscode
	cd target/vscode && npm install --no-audit --no-fund --no-package-lock
	cd target/vscode && PUCK='$(CURDIR)/$(PUCK)/bin/puck' npm test

## Packages it as target/puck.vsix. Needs Node.js 20 or newer.
vsix: test-vscode
	cd target/vscode && mkdir -p out && npm ls --omit=dev --all --parseable | tail -n +2 | \
	  while read -r library; do basename "$$library"; cat "$$library"/[Ll][Ii][Cc]*; done >out/NOTICES.txt
	cd target/vscode && npm run package -- --out ../puck.vsix
