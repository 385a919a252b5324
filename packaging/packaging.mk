PREFIX ?= /usr/local
# Passed in the environment, where no character in a path needs quoting.
export PREFIX DESTDIR

.PHONY: install uninstall dist test-install

## Installs under PREFIX, or for a package under DESTDIR/PREFIX.
install: target/stage
	packaging/install install

uninstall:
	packaging/install uninstall

## Leaves a relocatable tarball in target/dist, and a .deb where there is dpkg-deb.
dist: target/stage
	packaging/dist

## Installs the last commit in every way, into scratch folders, and uses it as an ordinary user.
test-install:
	@scripts/setup test-install
	tests/install/run

target/manuals: $(PUCK)/lib/puck.jar packaging/Manuals.java
	@scripts/setup install
	@rm -rf $@ $@.new
	$(MVN) --quiet dependency:copy -DoutputDirectory=target/tools \
	  -Dartifact=info.picocli:picocli-codegen:$$(basename $(PUCK)/lib/picocli-*.jar .jar | sed 's/.*-//')
	java -cp '$<:target/tools/*' packaging/Manuals.java $@.new
	asciidoctor --backend manpage $@.new/*.adoc
	@mv $@.new $@

# What is installed, laid out as it will be under the prefix.
target/stage: $(PUCK)/lib/puck.jsa target/manuals packaging/stage packaging/record-classes $(wildcard docs/*.md packaging/notices/*)
	packaging/stage $@
