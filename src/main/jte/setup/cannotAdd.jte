@param boolean publishes
@if(publishes)
    Adding a utility needs the role publish. Ask whoever runs this server.
@else
    This server was started with <code>--tables</code>. To add a utility, give it a row in the utilities table there, and start the server again.
@endif
