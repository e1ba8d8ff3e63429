# SPDX-License-Identifier: GPL-2.0
# The board tool. It needs a C library, and nothing outside this folder but ../VERSION.
#
#   make [CC=] [CFLAGS=] [CPPFLAGS=] [LDFLAGS=] [STATIC=1] [O=folder]
#   make install [DESTDIR=] [PREFIX=]
#
# Each folder calls only those before it: plan/ does no I/O, io/ talks to the kernel
# and the user, board/ is what the commands share, and commands/ has a file for each.

O ?= .
PREFIX ?= /usr/local
SBINDIR ?= $(PREFIX)/sbin
MANDIR ?= $(PREFIX)/share/man
CFLAGS ?= -Os -Wall -Wextra

ifeq ($(origin CC),default)
CC = $(CROSS_COMPILE)gcc
endif

sources := main.c $(sort $(wildcard */*.c))
tool := $(O)/spi-nor-extra
record := $(O)/.spi-nor-extra.cmd

own_flags := -std=gnu11 -I. -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION=\"$(shell cat ../VERSION)\"
static := $(if $(filter-out 0 n no,$(STATIC)),-static)
build = $(CC) $(own_flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(static) -o $(tool) $(sources) $(LDLIBS)
quoted_build = '$(subst ','\'',$(build))'

.PHONY: all install uninstall clean check FORCE

all: $(tool)

$(tool): $(sources) $(wildcard *.h */*.h) ../VERSION $(record)
	$(build)

# Another compiler or flag rebuilds the tool. A bare "make install" takes it as it was built.
$(record): $(if $(filter install,$(MAKECMDGOALS)),$(if $(filter command,$(origin CC)),FORCE),FORCE)
	@mkdir -p $(O)
	@printf '%s\n' $(quoted_build) | cmp -s - $@ || printf '%s\n' $(quoted_build) >$@

install: $(tool)
	install -D -m 755 $(tool) '$(DESTDIR)$(SBINDIR)/spi-nor-extra'
	install -D -m 644 spi-nor-extra.8 '$(DESTDIR)$(MANDIR)/man8/spi-nor-extra.8'

uninstall:
	rm -f '$(DESTDIR)$(SBINDIR)/spi-nor-extra' '$(DESTDIR)$(MANDIR)/man8/spi-nor-extra.8'

clean:
	rm -f $(tool) $(record)

# The C library's headers use array bounds that sparse cannot follow.
check:
	sparse $(own_flags) -Wsparse-error -D__STDC_NO_VLA__ $(sources)
