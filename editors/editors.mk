.PHONY: vsix

## Tests and packages the VS Code extension as target/puck.vsix. Needs Node.js 20 or newer.
vsix:
	@mkdir -p target/vscode
	cp -R editors/vscode/. target/vscode
	cd target/vscode && npm install --no-audit --no-fund --no-package-lock && npm test
	cd target/vscode && mkdir -p out && npm ls --omit=dev --all --parseable | tail -n +2 | \
	  while read -r library; do basename "$$library"; cat "$$library"/[Ll][Ii][Cc]*; done >out/NOTICES.txt
	cd target/vscode && npm run package -- --out ../puck.vsix
