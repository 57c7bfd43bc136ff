# docs/building.md describes the targets and the variables.

SYSTEM := $(shell uname -sm)
ifneq ($(filter-out x86_64 aarch64,$(SYSTEM)),Linux)
$(error the binary builds on Linux only, on x86-64 or 64-bit ARM, and this is $(or $(SYSTEM),another system). \
	`mvn package -DskipTests` builds target/flowshop.jar, which runs wherever Java 25 does)
endif

ARCHES := x86-64-v2 x86-64-v3 x86-64-v4 armv8-a
HOST_ARCH := $(shell native-config/host-arch)
ARCH ?= $(HOST_ARCH)
PREFIX ?= /usr/local
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
JDK := $(shell native-config/find-jdk)
VERSION := $(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)

ifeq ($(filter $(ARCH),$(ARCHES)),)
$(error ARCH=$(ARCH) is unknown: choose one of $(ARCHES))
endif
ifeq ($(HOST_ARCH),armv8-a)
ifneq ($(ARCH),armv8-a)
$(error ARCH=$(ARCH) must be built on an x86-64 machine)
endif
else ifeq ($(ARCH),armv8-a)
CROSS := aarch64-linux-gnu-
endif

export JAVA_HOME := $(JDK)
export MAVEN_OPTS := -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --sun-misc-unsafe-memory-access=allow $(MAVEN_OPTS)
MVN := mvn --batch-mode --no-transfer-progress
C_FLAGS := -std=gnu11 -O2 -Wall -Wextra -Wno-unused-parameter -DFLOWSHOP_ARCH='"$(ARCH)"'

OUT := target/native/$(ARCH)
IMAGE := $(OUT)/flowshop
BINARY := target/flowshop
JAR := target/flowshop.jar
LIBRARIES := target/lib/copied
CLASSES := target/classes.compiled

# $(call need,PROGRAM,WHAT TO INSTALL) stops a recipe with one line if the program is missing.
need = $(if $(shell command -v $(1)),,$(error $(1) is missing: install $(2)))
# $(call need-library,ARCHIVE,WHAT TO INSTALL) does the same for a static library. gcc gives a path only if it has one.
need-library = $(if $(findstring /,$(shell $(CROSS)gcc -print-file-name=$(1))),,\
	$(error the static library $(1) is missing: install it with $(2)))
need-java = $(if $(JDK),,$(error no suitable JDK found: install Temurin or GraalVM 25.0.2 or a later 25.0.x, \
		or set JAVA_HOME. $(shell native-config/find-jdk --refused))) \
	$(call need,mvn,Maven (apt install maven))
need-tools = $(need-java) \
	$(call need,gcc,a C compiler (apt install gcc libc6-dev)) \
	$(if $(CROSS),$(call need,$(CROSS)gcc,it with apt install gcc-aarch64-linux-gnu libc6-dev-arm64-cross) \
		$(call need,qemu-aarch64,it with apt install qemu-user)) \
	$(call need-library,libc.a,apt install libc6-dev$(if $(CROSS),-arm64-cross) or dnf install glibc-static) \
	$(if $(INSTALLED_BUILDER),$(call need-library,libz.a,apt install zlib1g-dev or dnf install zlib-static))

.PHONY: all image jar print-arch run clean test test-devices test-install lint format fit bench-kernels bench-paper bench-startup \
	install uninstall tarball dist FORCE
.DELETE_ON_ERROR:
.SUFFIXES:
# Maven runs share target/, and the image builder uses every core by itself.
.NOTPARALLEL:

all: $(BINARY)

# ---- The binary and the jar

# A GraalVM install has static libraries for its own processor only, so it cannot cross-build.
INSTALLED_BUILDER := $(if $(CROSS),,$(wildcard $(JDK)/bin/native-image))
NATIVE_IMAGE := $(INSTALLED_BUILDER)
ifeq ($(NATIVE_IMAGE),)
include native-config/bootstrap/bootstrap.mk
endif

image: $(IMAGE)

print-arch:
	@echo $(ARCH)

$(LIBRARIES): pom.xml
	@$(need-tools)
	rm -rf $(@D)
	$(MVN) -q dependency:copy-dependencies@runtime dependency:copy-dependencies@builder
	@touch $@

# The folders are listed too, so that removing a file counts as a change.
$(CLASSES): pom.xml $(wildcard instances/taillard.csv) $(shell find src/main)
	@$(need-tools)
	$(MVN) -q compile
	@touch $@

$(OUT):
	@$(need-tools)
	@mkdir -p $@

PLATFORM_C := native-config/platform.c native-config/platform-files.c
PLATFORM_OBJECTS := $(PLATFORM_C:native-config/%.c=$(OUT)/%.o)

$(PLATFORM_OBJECTS): $(OUT)/%.o: native-config/%.c native-config/platform.h | $(OUT)
	$(CROSS)gcc $(C_FLAGS) -c $< -o $@

$(IMAGE).symbols: $(PLATFORM_OBJECTS) $(LIBRARIES) $(CLASSES) $(ROUTE_INPUTS) \
		native-config/build-image native-config/image.options
	@$(need-tools)
	native-config/build-image "$(NATIVE_IMAGE)" $(ARCH) $(OUT) $(ROUTE_OPTIONS) $(IMAGE_OPTIONS)

$(IMAGE): $(IMAGE).symbols
	$(CROSS)strip -o $@ $<

# It is a copy of the last ARCH asked for, which may be older than the one before.
$(BINARY): $(IMAGE) $(shell cmp -s $(IMAGE) $(BINARY) || echo FORCE)
	install $< $@

jar: $(JAR)

$(JAR): pom.xml LICENSE NOTICE $(wildcard instances/taillard.csv) $(shell find src/main src/launcher)
	@$(need-java)
	$(MVN) -q package -Dmaven.test.skip

run: $(BINARY)
	$(BINARY) solve instances/example.csv

clean:
	rm -rf target

# ---- Checks

test: $(BINARY)
	src/test/native/check-build
	src/test/native/check-binary $(ARCH)
	$(MVN) verify "-Dflowshop.binary=$(CURDIR)/$(BINARY)"
	PYTHON=$(PYTHON) src/test/native/check-python $(BINARY)

test-devices:
	for arch in $(ARCHES); do $(MAKE) image ARCH=$$arch && src/test/native/check-binary $$arch || exit; done
	src/test/native/check-devices $(HOST_ARCH)

test-install: dist
	PYTHON=$(PYTHON) src/test/native/check-install $(ARCH) $(VERSION)

SHELL_SCRIPTS = $(shell grep -rlE '^\#!/(usr/)?bin/(env )?(ba)?sh' .ci native-config src)
# The oldest compiler that the build supports, if it is installed.
OLDEST_GCC = $(shell command -v gcc-11)
PYTHON_SOURCE = $(shell find src -name '*.py' -not -path '*/tests/*')

lint: $(PREPARED)
	@$(need-tools)
	shellcheck $(SHELL_SCRIPTS)
	for compiler in gcc $(OLDEST_GCC); do for file in $(ROUTE_C) $(PLATFORM_C) src/test/native/*.c; do \
		$$compiler $(C_FLAGS) -Werror $(C_INCLUDES) -S -o /dev/null $$file || exit; done; done
	flake8 --max-line-length 120 src
	mypy --strict --cache-dir target/mypy $(PYTHON_SOURCE)
	mypy --strict --cache-dir target/mypy-windows --platform win32 src/python/flowshop
	$(MVN) -Plint spotless:check test-compile

format:
	@$(need-java)
	$(MVN) -q spotless:apply

# The columns of the guides' tables; docs/guides.md describes the fitter.
FIT ?= $(addprefix makespan:,plain blocking setups families skips releases no_wait) \
	$(addprefix sum:,plain due_dates weights blocking setups families releases skips no_wait)

fit: $(LIBRARIES)
	$(MVN) -q test-compile
	$(JDK)/bin/java --add-modules jdk.incubator.vector -XX:MaxTrivialSize=200 \
		-cp 'target/classes:target/test-classes:target/lib/runtime/*' flowshop.fitter.Fitter $(FIT)

bench-kernels: $(BINARY)
	$(BINARY) bench-kernels

bench-paper: $(BINARY)
	python3 src/comparison/paper.py $(BINARY)

target/bench-startup: src/test/native/bench-startup.c | $(OUT)
	gcc $(C_FLAGS) $< -o $@

bench-startup: $(BINARY) target/bench-startup
	target/bench-startup $(BINARY) src/test/native/five-by-two.json

# ---- Shipping

RELEASE := flowshop-$(VERSION)-linux-$(ARCH)
STAGE := $(OUT)/$(RELEASE)
# Not every shell expands the ~ of PREFIX=~/.local.
INSTALL_ROOT := $(DESTDIR)$(patsubst ~/%,$(HOME)/%,$(PREFIX))

target/licenses: $(LIBRARIES) native-config/copy-licences
	native-config/copy-licences $@

$(STAGE): $(IMAGE) target/licenses LICENSE NOTICE native-config/stage
	native-config/stage $(IMAGE) $@

install: $(STAGE)
	find $(STAGE) -type f -printf '%m %P\n' | while read -r mode file; do \
		install -D -m "$$mode" "$(STAGE)/$$file" "$(INSTALL_ROOT)/$$file" || exit; done

uninstall:
	cd "$(INSTALL_ROOT)" && rm -rf bin/flowshop share/doc/flowshop share/man/man1/flowshop.1 \
		share/bash-completion/completions/flowshop

# The wheel carries every level of the processor family, and the package runs the best one that the CPU accepts.
DIST_ARCHES ?= $(if $(filter armv8-a,$(ARCH)),armv8-a,$(filter x86-64-%,$(ARCHES)))

tarball: $(STAGE)
	mkdir -p target/dist
	tar -czf target/dist/$(RELEASE).tar.gz --owner=0 --group=0 --sort=name -C $(OUT) $(RELEASE)

dist: $(JAR)
	for arch in $(DIST_ARCHES); do $(MAKE) tarball ARCH=$$arch || exit; done
	$(PYTHON) src/python/wheel_backend.py --out target/dist $(DIST_ARCHES:%=target/native/%/flowshop)
	$(PYTHON) src/python/wheel_backend.py --out target/dist $(JAR)
	cp $(JAR) target/dist
	cd target/dist && sha256sum *.tar.gz *.whl *.jar >SHA256SUMS
