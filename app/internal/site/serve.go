package main

import (
	"fmt"
	"net"
	"net/http"
	"strconv"
	"time"
)

// serve is as plain as the plainest host, and answers this computer only.
func serve(dir string, port int) error {
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
	if err != nil {
		return fmt.Errorf(`%w; "make serve PORT=8081" takes another port`, err)
	}
	fmt.Printf("Shoplab is at http://%s/ until you press Ctrl+C.\n", listener.Addr())
	server := http.Server{Handler: http.FileServer(http.Dir(dir)), ReadHeaderTimeout: time.Minute}
	return server.Serve(listener)
}
