"""The `ssh` driver."""

from faoctl.drivers.ssh.driver import SshDriver

__all__ = ["SshDriver"]
