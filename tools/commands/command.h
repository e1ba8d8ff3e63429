/* SPDX-License-Identifier: GPL-2.0 */
/* The commands. main.c has checked their options, and how many words they get. */
#ifndef COMMANDS_COMMAND_H
#define COMMANDS_COMMAND_H

#include "io/exit.h"
#include "plan/request.h"

enum status run_status(const struct request *request);
enum status run_report(const struct request *request);
enum status run_claim(const struct request *request);
enum status run_protect(const struct request *request);
enum status run_unprotect(const struct request *request);
enum status run_check(const struct request *request);
enum status run_lock_down(const struct request *request);
enum status run_make_permanent(const struct request *request);
enum status run_update(const struct request *request);
enum status run_backup(const struct request *request);
enum status run_verify(const struct request *request);
enum status run_otp_read(const struct request *request);
enum status run_otp_write(const struct request *request);
enum status run_otp_erase(const struct request *request);
enum status run_otp_lock(const struct request *request);
enum status run_settings(const struct request *request);
enum status run_selftest(const struct request *request);

#endif
